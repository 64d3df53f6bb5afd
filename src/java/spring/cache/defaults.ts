import { CACHE, type Cache, type CacheManager } from '../../../container/cache/api';
import type { Value } from '../../../reflect/members';
import type { Adapters } from '../../values/bind';
import { defaults } from '../tables';

const nothing = () => null;

export const adapters: Adapters = {
  [`${CACHE}Cache`]: defaults<Cache>({
    putIfAbsent(self, key: Value, value: Value) {
      const existing = self.get(key);
      if (existing === null) self.put(key, value);
      return existing;
    },
    evictIfPresent(self, key: Value) {
      self.evict(key);
      return false;
    },
    invalidate(self) {
      self.clear();
      return false;
    },
  }),
  [`${CACHE}CacheManager`]: defaults<CacheManager>({
    resetCaches(self) {
      for (const name of self.getCacheNames()) self.getCache(name)?.clear();
    },
  }),
  [`${CACHE}annotation.CachingConfigurer`]: defaults({
    cacheManager: nothing,
    cacheResolver: nothing,
    keyGenerator: nothing,
    errorHandler: nothing,
  }),
  [`${CACHE}interceptor.CacheOperationSource`]: defaults({ isCandidateClass: () => true }),
};
