import { Controller, type int, Value } from 'beanscope/spring';
import type { ImageStore } from '../service/image-store';

@Controller
export class UploadController {
  @Value('${gallery.max-upload}') private maxUpload!: int;

  accepts(size: number) {
    return size <= this.maxUpload;
  }
}

@Controller
export class AlbumController {
  constructor(
    store: ImageStore,
    @Value('${gallery.folder}') folder: string,
    @Value('${gallery.theme:light}') theme: string,
  ) {
    console.log(`controller's store folder: ${store.folder}`);
    console.log(`controller's own folder: ${folder}`);
    console.log(`controller's theme: ${theme}`);
  }
}
