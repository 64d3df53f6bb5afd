import {
  type BigDecimal,
  type Class,
  type int,
  type List,
  type Locale,
  Value,
} from 'beanscope/spring';

enum Security {
  NONE,
  STARTTLS,
}

export class MailSettings {
  @Value('${mail.host}') host!: string;
  @Value('${mail.port}') port!: number;
  @Value('${mail.debug}') debug!: boolean;
  @Value('${mail.timeout:2500}') timeout!: bigint;
  @Value('${mail.footer:}') footer!: string;
  @Value('${mail.url}') url!: string;
  @Value('${mail.reply-to:${mail.from}}') replyTo!: string;
  @Value('${mail.${mail.stage}.limit}') limit!: number;
  @Value('${mail.proxy:socks://relay:1080}') proxy!: string;
  @Value('${mail.password}') password!: string;
  @Value('${mail.security}') security!: Security;
  @Value('${mail.admins}') adminArray!: string[];
  @Value('${mail.admins}') adminList!: List<string>;
  @Value('${mail.retries}') retries!: int[];
  @Value('0.10') cost!: BigDecimal;
  @Value('de_CH') locale!: Locale;
  @Value('java.util.ArrayList') queueType!: Class<unknown>;

  print() {
    console.log(`${this.host}:${this.port} debug=${this.debug} timeout=${this.timeout}`);
    console.log(`footer='${this.footer}' url=${this.url} replyTo=${this.replyTo}`);
    console.log(`limit=${this.limit} proxy=${this.proxy} password=${this.password}`);
    console.log(`array ${this.adminArray.length} [${this.adminArray.join(', ')}]`);
    console.log(`list ${this.adminList.length} [${this.adminList.join(', ')}]`);
    console.log(`${Security[this.security]} [${this.retries.join(', ')}] ${this.cost.toString()}`);
    console.log(this.locale.getCountry(), this.queueType.getSimpleName());
  }
}
