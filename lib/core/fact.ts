// Something that a repository says about a script, with the place where it says so.

export type Fact<Value> = {
  value: Value;
  path: string;
  line: number;
  /** The name of the rule that read it, such as "header field". `codeshelf explain` prints it. */
  rule: string;
};

/** A fact from a reader that sees only a file's text. The model adds the path. */
export type Finding<Value> = Omit<Fact<Value>, "path">;

/** A candidate value for a card. One with an `objection` is never chosen, and `explain` prints that as the reason. */
export type Offer<Value> = Fact<Value> & { objection?: string };
