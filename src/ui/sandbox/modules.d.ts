declare module '*?sandbox' {
  const url: string;
  export default url;
}
