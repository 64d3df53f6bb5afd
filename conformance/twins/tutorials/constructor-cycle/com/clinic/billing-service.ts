import { Service } from 'beanscope/spring';
import type { AppointmentService } from './appointment-service';

@Service
export class BillingService {
  constructor(private readonly appointments: AppointmentService) {}

  due(patient: string): number {
    return 45 * this.appointments.visits(patient);
  }
}
