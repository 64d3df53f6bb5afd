import { Service } from 'beanscope/spring';
import type { BillingService } from './billing-service';

@Service
export class AppointmentService {
  constructor(private readonly billing: BillingService) {}

  visits(patient: string): number {
    return patient.length % 4;
  }

  summary(patient: string): string {
    return `${patient} owes ${this.billing.due(patient).toFixed(2)}`;
  }
}
