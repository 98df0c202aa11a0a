import { PayButton } from './PayButton';

export function Checkout({ total }: { total: string }) {
  return <PayButton amount={total} hasFailed={false} />;
}
