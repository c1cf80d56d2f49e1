declare module 'virtual:react-dom-factory' {
  type Evaluate = (exports: object, require: (name: string) => unknown, globals: object) => void;
  export const evaluateReactDom: Evaluate;
  export const evaluateReactDomClient: Evaluate;
}
