import { call } from "./wasm.js";

type Destroy = "purview_atlas_destroy" | "purview_space_destroy";

const unfreed = new FinalizationRegistry<[Destroy, bigint]>(([destroy, handle]) => {
  call((native) => native[destroy](handle));
});

/** Something that owns memory in the WebAssembly module. */
export abstract class Resource {
  /** @internal */
  readonly handle: bigint;
  readonly #destroy: Destroy;

  /** @internal */
  protected constructor(handle: bigint, destroy: Destroy) {
    this.handle = handle;
    this.#destroy = destroy;
    unfreed.register(this, [destroy, handle], this);
  }

  /** Frees the memory now. Otherwise that waits for the garbage collector. */
  free(): void {
    if (unfreed.unregister(this)) call((native) => native[this.#destroy](this.handle));
  }
}
