import type { CronExpression } from '../../../container/scheduling/cron';
import { submitCompletable, submitTo } from '../../../container/scheduling/executors';
import type { TaskScheduler } from '../../../container/scheduling/schedulers';
import type { ScheduledTaskRegistrar, Task } from '../../../container/scheduling/tasks';
import { duration, type Executor, SCHEDULING, TASK } from '../../../container/scheduling/threads';
import type { TriggerContext } from '../../../container/scheduling/triggers';
import { ask, call, callStatic, construct } from '../../../container/io/jdk';
import type { Value } from '../../../reflect/members';
import { MILLISECOND } from '../../../reflect/threads/clock';
import { caught, type Throwable } from '../../../reflect/throwable';
import { isA } from '../../../reflect/values';
import type { Adapters } from '../../values/bind';
import type { Runnable } from '../../values/functional';
import { callJava } from '../../values/objects';
import { defaults, hostMethods, hostStatics } from '../tables';

/** A future that is done from the start. */
export class AsyncResult {
  static readonly javaName: string = `${SCHEDULING}annotation.AsyncResult`;

  constructor(
    private readonly value: Value,
    private readonly failure: Throwable | null = null,
  ) {}

  get(): Value {
    if (!this.failure) return this.value;
    throw caught(construct('java.util.concurrent.ExecutionException', 'Throwable', this.failure));
  }

  isDone(): boolean {
    return true;
  }

  isCancelled(): boolean {
    return false;
  }

  cancel(): boolean {
    return false;
  }
}

const nothing = () => null;
const systemClock = () => callStatic('java.time.Clock', 'systemDefaultZone()');
const asDate = (time: Value) => time && callStatic('java.util.Date', 'from(Instant)', time);
const scheduleNow = (self: ScheduledTaskRegistrar, task: Task) => self.schedule(task);

/** The older overloads give a period in milliseconds. */
function repeating(how: 'scheduleAtFixedRate' | 'scheduleWithFixedDelay') {
  return (self: TaskScheduler, task: Runnable, ...timing: Value[]) => {
    const given = timing.map((each) =>
      typeof each === 'bigint' ? duration(each * MILLISECOND) : each,
    );
    return self[how](task, ...(given as [Value]));
  };
}

function nextTime(cron: CronExpression, time: Value): Value {
  const local = isA(time, 'java.time.LocalDateTime') ? time : call(time, 'toLocalDateTime()');
  const utc = callStatic('java.time.ZoneOffset', 'ofHours(int)', 0);
  const next = cron.after(Number(ask(local, 'toEpochSecond(ZoneOffset)', utc)) * 1000);
  if (next === null) return null;
  const found = callStatic(
    'java.time.LocalDateTime',
    'ofEpochSecond(long,int,ZoneOffset)',
    BigInt(next / 1000),
    0,
    utc,
  );
  return local === time ? found : callJava(time, 'with', found);
}

export const adapters: Adapters = {
  [`${TASK}AsyncTaskExecutor`]: defaults<Executor>({ submit: submitTo, submitCompletable }),
  [`${SCHEDULING}SchedulingTaskExecutor`]: defaults({ prefersShortLivedTasks: () => true }),
  [`${SCHEDULING}annotation.AsyncConfigurer`]: defaults({
    getAsyncExecutor: nothing,
    getAsyncUncaughtExceptionHandler: nothing,
  }),
  [AsyncResult.javaName]: hostStatics({
    forValue: (value: Value) => new AsyncResult(value),
    forExecutionException: (failure: Throwable) => new AsyncResult(null, failure),
  }),
  [`${SCHEDULING}TaskScheduler`]: {
    ...defaults({ getClock: systemClock }),
    ...hostMethods({
      scheduleAtFixedRate: repeating('scheduleAtFixedRate'),
      scheduleWithFixedDelay: repeating('scheduleWithFixedDelay'),
    }),
  },
  [`${SCHEDULING}TriggerContext`]: defaults<TriggerContext & { lastActualExecution(): Value }>({
    getClock: systemClock,
    lastScheduledExecutionTime: (self) => asDate(self.lastScheduledExecution()),
    lastActualExecutionTime: (self) => asDate(self.lastActualExecution()),
    lastCompletionTime: (self) => asDate(self.lastCompletion()),
  }),
  [`${SCHEDULING}support.CronExpression`]: hostMethods({ next: nextTime }),
  [`${SCHEDULING}config.ScheduledTaskRegistrar`]: hostMethods({
    scheduleTriggerTask: scheduleNow,
    scheduleCronTask: scheduleNow,
    scheduleFixedRateTask: scheduleNow,
    scheduleFixedDelayTask: scheduleNow,
    scheduleOneTimeTask: scheduleNow,
  }),
};
