title: Sums with signs
difficulty: medium
topics: [grammars, long symbols]
prompt: |
  A lexer turns an expression into a word over the four symbols `id`, `num`, `plus` and `minus`. Call `id` and
  `num` *operands*. A word is well formed if it ends with an operand, no two operands are neighbours, and
  every `plus` comes directly after an operand. A `minus` may also be a sign, so it has no such rule.

  Write a regular grammar for the well-formed words.
alphabet: [id, num, plus, minus]
target: |
  operand = "id" or "num"
  afterOperand = some suffix: operand
  apart = no symbol where operand: before(afterOperand)
  afterOperand and apart and every "plus": before(afterOperand)
answer: grammar
accepts: [id, minus num, id plus minus minus num]
rejects: ["", id num, plus id, id minus, id minus plus id]
solution:
  grammar: |
    S -> minus S | id T | num T
    T -> plus S | minus S | ε
  explanation: |
    Use one variable for each of two situations. `S` means that an operand is still needed: any number of
    signs may come first, and then the operand. `T` means that an operand has just been read: the word may
    end, or go on with an operator, after which another operand is needed.

    `minus` appears under both variables, once as a sign and once as an operator. `plus` appears only under
    `T`.
