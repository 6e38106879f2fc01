/** The values that have no parts. */
export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** Objects that are compared as wholes, and whose members a type need not look into. */
export type Whole = Date | RegExp | Error | ArrayBufferView | ArrayBuffer | PromiseLike<unknown>;

/** `T` with its literals widened and its containers readonly, at every depth. */
export type Widened<T> = T extends string ? string
  : T extends number ? number
  : T extends boolean ? boolean
  : T extends bigint ? bigint
  : T extends symbol ? symbol
  : T extends null | undefined | Whole | CallableFunction | NewableFunction ? T
  : T extends readonly (infer Item)[] ? readonly Expected<Item>[]
  : T extends ReadonlyMap<infer Key, infer Value> ? ReadonlyMap<Expected<Key>, Expected<Value>>
  : T extends ReadonlySet<infer Item> ? ReadonlySet<Expected<Item>>
  : { readonly [Key in keyof T]: Expected<T[Key]> };

/** What a `T` can be compared with. */
export type Expected<T> = unknown extends T ? unknown
  : [T] extends [null | undefined] ? unknown
  : Widened<T>;

/** What a `T` can be equivalent to: the same data, in any containers. */
export type Equivalent<T> = unknown extends T ? unknown
  : [T] extends [null | undefined] ? unknown
  : T extends Primitive | Date | RegExp | Error | CallableFunction ? Widened<T>
  : T extends ReadonlyMap<infer Key, infer Value> ?
      | ReadonlyMap<Equivalent<Key>, Equivalent<Value>>
      | { readonly [key: string]: Equivalent<Value> }
  : T extends Iterable<infer Item> ? Iterable<Equivalent<Item>> & object
  :
    | {
      readonly [Key in keyof T as T[Key] extends CallableFunction ? never : Key]: Equivalent<
        T[Key]
      >;
    }
    | ReadonlyMap<PropertyKey, Equivalent<T[keyof T]>>;

/** Some of the fields of a `T`, at every depth. */
export type Part<T> = unknown extends T ? unknown
  : [T] extends [null | undefined] ? unknown
  : T extends Primitive | Date | RegExp | ArrayBufferView | CallableFunction ? Widened<T>
  : T extends readonly (infer Item)[] ? readonly Part<Item>[]
  : T extends ReadonlyMap<infer Key, infer Value> ? ReadonlyMap<Expected<Key>, Part<Value>>
  : T extends ReadonlySet<infer Item> ? ReadonlySet<Part<Item>>
  : { readonly [Key in keyof T]?: Part<T[Key]> };

/** The type of the elements of a `T`. */
export type ElementOf<T> = 0 extends 1 & T ? T : T extends Iterable<infer Item> ? Item : never;

/** What an element of a `T` can be compared with. */
export type ExpectedElement<T> = ElementOf<T> | Expected<ElementOf<T>>;
