title: Block comments
difficulty: hard
topics: [lexing]
prompt: |
  A comment opens with `/*`, and ends at the first `*/` that comes after those two symbols. Write a regex for
  the words that are exactly one comment. The symbol `x` stands for all other characters.

  Use the notation of programming languages: `|` for union and `+` for one or more. The symbol `*` is written
  `\*`.
alphabet: ["/", "*", x]
target: |
  rest = ends("*/") and count("*/") == 1
  concat("/*", rest)
answer: regex
dialect: programmer
accepts: ["/**/", "/***/", "/*/x*x*/"]
rejects: ["/*/", "/*x", "/**/x*/"]
solution:
  regex: /\*(x|/|\*+x)*\*+/
  explanation: |
    `/\*.*\*/` runs past the first `*/`, so the inside must be described more carefully. The danger is a block
    of stars, and what matters is the symbol after it: an `x` continues the comment, and a `/` ends it.

    So the inside consists of `x`s, slashes, and blocks of stars that are followed by `x`. The comment then
    ends with a block of one or more stars and a slash. Allowing just one star there would miss `/***/`.
