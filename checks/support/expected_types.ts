// The parameters of the checks that compare. Each takes what the checked type leads one to expect,
// and also a `Given` type that overlaps it, as `===` does.

import type { ArgumentsOf } from "../spy/calls.ts";

/**
 * The values that have no parts.
 * @internal
 */
export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/**
 * Objects that are compared as wholes, and whose members a type need not look into.
 * @internal
 */
export type Whole = Date | RegExp | Error | ArrayBufferView | ArrayBuffer | PromiseLike<unknown>;

/**
 * `T` with its literals widened and its containers readonly, at every depth.
 * @internal
 */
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

/**
 * `T` while it is a type parameter, for which the compiler cannot tell that it fits its own widened
 * type. Once `T` is known this is nothing.
 * @internal
 */
export type Unresolved<T> = { generic: T }[[T] extends [never] ? "generic" : never];

/**
 * What a `T` can be compared with.
 * @internal
 */
export type Expected<T> =
  | Unresolved<T>
  | (unknown extends T ? unknown
    : [T] extends [null | undefined] ? unknown
    : Widened<T>);

/**
 * What a `T` can be equivalent to: the same data, in any containers.
 * @internal
 */
export type Equivalent<T> =
  | Unresolved<T>
  | (unknown extends T ? unknown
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
      | ReadonlyMap<PropertyKey, Equivalent<T[keyof T]>>);

/**
 * Some of the fields of a `T`, at every depth.
 * @internal
 */
export type Part<T> =
  | Unresolved<T>
  | (unknown extends T ? unknown
    : [T] extends [null | undefined] ? unknown
    : T extends Primitive | Date | RegExp | ArrayBufferView | CallableFunction ? Widened<T>
    : T extends readonly (infer Item)[] ? readonly Part<Item>[]
    : T extends ReadonlyMap<infer Key, infer Value> ? ReadonlyMap<Expected<Key>, Part<Value>>
    : T extends ReadonlySet<infer Item> ? ReadonlySet<Part<Item>>
    : { readonly [Key in keyof T]?: Part<T[Key]> });

/**
 * The type of the elements of a `T`.
 * @internal
 */
export type ElementOf<T> = T extends Iterable<infer Item> ? 0 extends 1 & T ? T : Item : never;

/**
 * What an element of a `T` can be compared with.
 * @internal
 */
export type ExpectedElement<T> = ElementOf<T> | Expected<ElementOf<T>>;

/**
 * Whether some field of a `Given` is unknown to a `Wanted`, or can never be the same in both.
 * @internal
 */
export type FieldsClash<Wanted, Given, Depth extends unknown[]> = {
  [Key in keyof Given]-?: Key extends keyof Wanted
    ? true extends Overlaps<Wanted[Key], Given[Key], Depth> ? false : true
    : true;
}[keyof Given];

/**
 * Whether the parts of two objects overlap.
 * @internal
 */
export type PartsOverlap<Wanted, Given, Depth extends unknown[]> = Wanted extends CallableFunction
  ? Given extends CallableFunction ? true : false
  : Wanted extends Primitive | Whole ? false
  : Given extends Primitive | Whole | CallableFunction ? false
  : Wanted extends Iterable<infer Item>
    ? Given extends Iterable<infer GivenItem>
      ? keyof Wanted extends keyof Given ? Overlaps<Item, GivenItem, Depth> : false
    : false
  : true extends FieldsClash<Wanted, Given, Depth> ? false
  : true;

/**
 * Includes `true` if one value can be of both types. It looks six levels deep.
 * @internal
 */
export type Overlaps<Wanted, Given, Depth extends unknown[] = []> = Given extends Wanted ? true
  : Wanted extends Given ? true
  : Depth["length"] extends 6 ? true
  : PartsOverlap<Wanted, Given, [...Depth, unknown]>;

/**
 * Every value. Unlike `unknown`, it leaves the other members of a union for the editor to read.
 * @internal
 */
export type Anything = NonNullable<unknown> | null | undefined | void;

/**
 * `Wanted`, or anything if `Given` only overlaps it. A literal that fits is thus still checked for
 * misspelt keys. The last branch is never taken: it is where `Given` is inferred.
 * @internal
 */
export type OrOverlapping<Wanted, Given> = [Given] extends [unknown] ?
    | Wanted
    | (unknown extends Given ? Anything
      : [Given] extends [Wanted] ? never
      : true extends Overlaps<Wanted, Given> ? Anything
      : never)
  : NonNullable<Given>;

/**
 * What each way of comparing expects of a `T`. The compiler leaves a conditional type on a type
 * parameter unresolved, but it resolves a member of one by the parameter's constraint.
 * @internal
 */
export type ByConstraint<T> = T extends null | undefined ? never
  : { equal: Expected<T>; equivalent: Equivalent<T>; fields: Part<T> };

/**
 * While `T` is a type parameter, what its constraint expects, and null and undefined. Once `T` is
 * known this is nothing, and costs the compiler nothing.
 * @internal
 */
export type IfGeneric<T, Way extends "equal" | "equivalent" | "fields"> = {
  generic: ByConstraint<T>[Way] | null | undefined;
}[[T] extends [never] ? "generic" : never];

/**
 * What a `T` can be equal to.
 * @internal
 */
export type Comparable<T, Given> = OrOverlapping<
  T | Expected<T> | IfGeneric<T, "equal">,
  Given
>;

/**
 * What a `T` can be equivalent to.
 * @internal
 */
export type ComparableData<T, Given> = OrOverlapping<
  T | Equivalent<T> | IfGeneric<T, "equivalent">,
  Given
>;

/**
 * What some of the fields of a `T` can be equal to.
 * @internal
 */
export type ComparableFields<T, Given> = OrOverlapping<
  (unknown extends T ? unknown : Part<NonNullable<T>>) | IfGeneric<T, "fields">,
  Given
>;

/**
 * A list of what an `Item` can be equal to.
 * @internal
 */
export type ComparableList<Item, Given> = Iterable<Comparable<Item, Given>> & object;

/**
 * What each of `Args` can be equal to. A mock often declares no parameter, whatever it gets.
 * @internal
 */
export type ComparableEach<Args, Given> = Args extends [] ? unknown[] : {
  [Index in keyof Args]: Comparable<Args[Index], Index extends keyof Given ? Given[Index] : never>;
};

/**
 * What the arguments of the spy `T` can be equal to. The last line is only there to infer `Given`.
 * @internal
 */
export type ComparableArguments<T, Given extends readonly unknown[]> =
  | (T extends unknown ? { list: ComparableEach<ArgumentsOf<T>, Given> } : never)["list"]
  | ([Given] extends [never] ? Given : never);
