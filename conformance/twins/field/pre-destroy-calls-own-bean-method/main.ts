import {
  AnnotationConfigApplicationContext,
  Bean,
  BeansException,
  classOf,
  Configuration,
  type DisposableBean,
  Lazy,
  PreDestroy,
} from 'beanscope/spring';

class UploadQueue implements DisposableBean {
  private open = true;

  drain() {
    console.log(this.open ? 'queue drained' : 'too late, the queue is closed');
  }

  destroy() {
    this.open = false;
    console.log('queue destroyed');
  }
}

class RetryQueue {
  drain() {
    console.log('retries drained');
  }
}

class Journal {
  @PreDestroy flush() {
    console.log('journal flushed');
  }
}

@Configuration
class UploadConfig {
  @Bean uploadQueue() {
    return new UploadQueue();
  }

  @Bean
  @Lazy
  retryQueue() {
    return new RetryQueue();
  }

  @PreDestroy finishUploads() {
    console.log('config wants to drain the queues');
    this.uploadQueue().drain();
    try {
      this.retryQueue().drain();
    } catch (error) {
      if (error instanceof BeansException)
        console.log(`${classOf(error).getSimpleName()}: ${error.message}`);
      throw error;
    }
    console.log('uploads finished');
  }
}

const context = new AnnotationConfigApplicationContext(Journal, UploadConfig);
context.getBean(UploadQueue).drain();
context.close();
console.log('close() returned normally');
