import { useTranslation } from 'react-i18next';

export function PayButton({ amount, hasFailed }: { amount: string; hasFailed: boolean }) {
  const { t } = useTranslation('payment');
  return <button>{hasFailed ? t('declined') : t('pay', { amount })}</button>;
}
