declare module 'virtual:react-dom-factory' {
  type Evaluate = (
    exports: object,
    require: (name: string) => unknown,
    globals: object,
    slotsOf: (context: { _currentValue2: unknown }) => object | undefined,
  ) => void;
  export const evaluateReactDom: Evaluate;
  export const evaluateReactDomClient: Evaluate;
}
