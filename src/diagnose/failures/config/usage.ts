import { say } from '../../../trace/words';
import { didYouMean, suggestNames } from '../../suggest';
import { error, reading } from './mishap';

// The program asks the container for something at a time or in a way that cannot work.

export const contextState = reading('contextState', ({ state }) =>
  error(
    'context-state',
    {
      notRefreshed: say('This uses the context before refresh() has been called on it.'),
      closed: say('This uses the context after it has been closed.'),
      inactive: say(
        'This uses the context before refresh() or after close(), when it has no beans.',
      ),
      refreshed: say(
        'This context has been refreshed already, and one of its kind can be refreshed only once.',
      ),
    }[state],
    { subject: state },
  ),
);

export const noRequest = reading('noRequest', () =>
  error(
    'inactive-scope',
    say('This needs the current web request, and there is none on this thread.'),
    {
      details: [
        say('A request is bound only to the thread that handles it, and only while it does.'),
      ],
    },
  ),
);

export const missingMessage = reading('missingMessage', ({ code }) =>
  error(
    'missing-message',
    say("The message source has no message '{code}' for this locale.", { code }),
    {
      subject: code,
      details: [say("The context uses only a bean that is named 'messageSource'.")],
    },
  ),
);

export const proxyNotExposed = reading('proxyNotExposed', () =>
  error('proxy-not-exposed', say('AopContext.currentProxy() has no proxy to give here.'), {
    details: [
      say('It needs exposeProxy = true, and a call that came through the proxy on this thread.'),
    ],
  }),
);

export const missingCache = reading('missingCache', ({ name, known }) =>
  error('missing-cache', say("The cache manager has no cache named '{name}'.", { name }), {
    subject: name,
    details: didYouMean(suggestNames(name, known)),
  }),
);

export const transaction = reading('transaction', ({ problem }, { scene, step }) => {
  if (problem === 'mandatory')
    return error(
      'transaction',
      say('This method must run inside a transaction (MANDATORY), and its caller has none.'),
    );
  if (problem === 'never')
    return error(
      'transaction',
      say('This method must not run inside a transaction (NEVER), and its caller has one.'),
    );
  const mark = scene.trace.steps.findLast(
    (each, index) =>
      index < step && each.kind === 'transaction' && each.action === 'markRollbackOnly',
  );
  return error(
    'transaction',
    say('The transaction cannot commit: a part that joined it has marked it rollback-only.'),
    {
      at: mark?.at,
      details: [
        say(
          'Catching the exception of an inner part does not take that mark back. REQUIRES_NEW gives the part a transaction of its own.',
        ),
      ],
    },
  );
});
