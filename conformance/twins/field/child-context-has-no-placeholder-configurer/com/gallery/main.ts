import { ClassPathXmlApplicationContext } from 'beanscope/spring';
import { ImageStore } from './service/image-store';

const root = new ClassPathXmlApplicationContext('spring/root.xml');
try {
  console.log(`service folder: ${root.getBean(ImageStore).folder}`);
  new ClassPathXmlApplicationContext(['spring/servlet.xml'], root);
} finally {
  root.close();
}
