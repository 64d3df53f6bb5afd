import type { Throwable } from '../../reflect/throwable';
import { log } from '../factory/log';

const TASK_UTILS = 'org.springframework.scheduling.support.TaskUtils';

class LoggingErrorHandler {
  static readonly javaName: string = `${TASK_UTILS}$LoggingErrorHandler`;

  handleError(thrown: Throwable): void {
    log('WARNING', 'Unexpected error occurred in scheduled task', thrown);
  }
}

class PropagatingErrorHandler extends LoggingErrorHandler {
  static override readonly javaName: string = `${TASK_UTILS}$PropagatingErrorHandler`;

  override handleError(thrown: Throwable): void {
    super.handleError(thrown);
    throw thrown;
  }
}

/** The ready-made error handlers that a multicaster is usually given. */
export class TaskUtils {
  static readonly javaName: string = TASK_UTILS;
  static readonly LOG_AND_SUPPRESS_ERROR_HANDLER: object = new LoggingErrorHandler();
  static readonly LOG_AND_PROPAGATE_ERROR_HANDLER: object = new PropagatingErrorHandler();

  static getDefaultErrorHandler(isRepeating: boolean): object {
    return isRepeating
      ? TaskUtils.LOG_AND_SUPPRESS_ERROR_HANDLER
      : TaskUtils.LOG_AND_PROPAGATE_ERROR_HANDLER;
  }
}
