// The clock lives beside the scheduler, which moves it and which the container uses too.
export { clock } from '../../../reflect/threads/clock';
