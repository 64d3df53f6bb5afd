import {
  AnnotationConfigApplicationContext,
  Autowired,
  Fallback,
  Primary,
  Priority,
} from 'beanscope/spring';

abstract class Storage {
  get kind() {
    return this.constructor.name;
  }
}

class DiskStorage extends Storage {}

class CloudStorage extends Storage {}

@Primary
class RaidStorage extends Storage {}

@Priority(5)
class SsdStorage extends Storage {}

@Priority(1)
class TapeStorage extends Storage {}

@Fallback
class MemoryStorage extends Storage {}

class Archive {
  @Autowired storage!: Storage;
  @Autowired diskStorage!: Storage;
}

function show(title: string, ...storages: (new () => Storage)[]) {
  const context = new AnnotationConfigApplicationContext();
  context.register(Archive, ...storages);
  context.refresh();
  const { storage, diskStorage } = context.getBean(Archive);
  console.log(
    `${title}: storage=${storage.kind} diskStorage=${diskStorage.kind} getBean=${context.getBean(Storage).kind}`,
  );
  context.close();
}

show('primary', DiskStorage, CloudStorage, RaidStorage);
show('priority', DiskStorage, SsdStorage, TapeStorage);
show('fallback and one other', MemoryStorage, CloudStorage);
show('fallback alone', MemoryStorage);
