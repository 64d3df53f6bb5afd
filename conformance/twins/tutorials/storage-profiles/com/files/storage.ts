import { Component, Profile, StringUtils } from 'beanscope/spring';

export interface Storage {
  locate(file: string): string;
}

@Component
@Profile(['dev', 'default'])
export class MemoryStorage implements Storage {
  locate(file: string) {
    return `memory:${StringUtils.getFilename(file)}`;
  }
}

@Component
@Profile('prod & !archive')
export class DiskStorage implements Storage {
  locate(file: string) {
    return `disk:${StringUtils.cleanPath(file)}`;
  }
}
