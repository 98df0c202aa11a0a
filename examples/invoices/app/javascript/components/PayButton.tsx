import { useTranslation } from 'react-i18next';

export function PayButton({ amount, hasFailed }: { amount: string; hasFailed: boolean }) {
  const { t } = useTranslation('payment');
  if (hasFailed) return <p>{t('declined')}</p>;
  return <button>{t('pay', { amount })}</button>;
}
