// The build turns a query file into a module that exports its text.
declare module '*.scm' {
  const query: string;
  export default query;
}
