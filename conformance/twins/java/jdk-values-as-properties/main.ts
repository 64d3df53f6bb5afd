import {
  BigDecimal,
  type BigInteger,
  BufferedReader,
  type Charset,
  ClassPathXmlApplicationContext,
  type Currency,
  type File,
  Files,
  type InputStream,
  Locale,
  type Path,
  Paths,
  type Pattern,
  type Reader,
  type Resource,
  Scanner,
  StandardCharsets,
  type URI,
  type URL,
} from 'beanscope/spring';

export class Settings {
  setFile(file: File) {
    console.log(file.toString(), file.getName());
  }

  setFound(file: File) {
    console.log(`${file.getName()} [${Files.readAllLines(file.toPath()).join(', ')}]`);
  }

  setPath(path: Path) {
    console.log(path.getParent()?.toString());
  }

  setUrl(url: URL) {
    console.log(url.getHost(), url.getPort());
  }

  setUri(uri: URI) {
    console.log(uri.toString(), uri.getPath());
  }

  setLocales(locales: Locale[]) {
    console.log(`[${locales.join(', ')}]`);
  }

  setCharset(charset: Charset) {
    console.log(charset === StandardCharsets.UTF_8);
  }

  setCurrency(currency: Currency) {
    console.log(currency.getSymbol(Locale.UK));
  }

  setPrice(price: BigDecimal) {
    console.log(price.add(BigDecimal.ONE).toString());
  }

  setCount(count: BigInteger) {
    console.log(count.pow(2).toString());
  }

  setPattern(pattern: Pattern) {
    console.log(pattern.matcher('ab12').replaceAll('#'));
  }

  setStream(stream: InputStream) {
    console.log(stream.readAllBytes().length);
  }

  setReader(reader: Reader) {
    console.log(new BufferedReader(reader).readLine());
  }

  setResource(resource: Resource) {
    console.log(resource.getContentAsString(StandardCharsets.UTF_8).trimEnd());
    const name = Paths.get(resource.getURI()).getFileName();
    console.log(resource.getFile().length(), resource.getURL().getProtocol(), name.toString());
    console.log(new Scanner(resource.getURL().openStream()).next());
  }
}

new ClassPathXmlApplicationContext('beans.xml').close();
