import { compile } from '@nlpql/evaluator';
import type { Catalog, Compilation, Diagnostic } from '@nlpql/evaluator';
import { diagnose } from '@nlpql/evaluator/language';

/** A compilation without the catalog, which the page already has. */
type CompilationData = Omit<Compilation, 'catalog'>;

/** What the compiler's Web Worker does. It keeps its last compilation, so a text compiles once. */
export class CompilerService {
  #catalog: Catalog | undefined;
  #latest: Compilation | undefined;

  setCatalog(catalog: Catalog | undefined): void {
    this.#catalog = catalog;
    this.#latest = undefined;
  }

  /** Compiles but sends nothing back: receiving it is wasted if typing has gone on meanwhile. */
  prepare(source: string): void {
    this.#compile(source);
  }

  compilation(source: string): CompilationData {
    const { catalog: _catalog, ...data } = this.#compile(source);
    return data;
  }

  diagnose(source: string, portability: boolean): Diagnostic[] {
    return diagnose(this.#compile(source), { portability });
  }

  #compile(source: string): Compilation {
    const catalog = this.#catalog;
    if (this.#latest?.file.source !== source) {
      this.#latest = compile(source, { catalog, assumeFeatures: !catalog });
    }
    return this.#latest;
  }
}
