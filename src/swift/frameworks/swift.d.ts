/** A file of Swift is imported as its text. */
declare module '*.swift' {
  const text: string;
  export default text;
}
