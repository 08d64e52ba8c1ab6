/** The part of Node's WebAssembly that is used here. TypeScript declares it only together with a browser's globals. */
declare namespace WebAssembly {
  type Exports = Record<string, unknown>;
  type Imports = Record<string, Record<string, unknown>>;

  // biome-ignore lint/complexity/noStaticOnlyClass: it describes a class of the platform.
  class Module {
    static imports(module: Module): { module: string; name: string }[];
  }

  class Instance {
    constructor(module: Module, imports?: Imports);
    readonly exports: Exports;
  }

  function compile(bytes: Uint8Array): Promise<Module>;
  function instantiate(module: Module, imports?: Imports): Promise<Instance>;
}
