import { PreDestroy, Service, Value } from 'beanscope/spring';

@Service
export class ImageStore {
  @Value('${gallery.folder}') readonly folder!: string;

  @PreDestroy close() {
    console.log('store closed');
  }
}
