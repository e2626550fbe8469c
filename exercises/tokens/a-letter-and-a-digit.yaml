title: A letter and a digit
difficulty: easy
topics: [lexing, ranges]
prompt: |
  Write a regex for the words of lower-case letters and digits that contain at least one letter and at least
  one digit, in either order.

  Use the notation of programming languages: `|` for union, `+` for one or more, `?` for optional, and classes
  such as `[0-9]`.
alphabet: [a-z, 0-9]
target: |
  letter = oneOf("abcdefghijklmnopqrstuvwxyz")
  digit = oneOf("0123456789")
  (some symbol: letter) and (some symbol: digit)
answer: regex
dialect: programmer
accepts: [a1, "4you", r2d2]
rejects: ["", secret, "1234"]
solution:
  regex: .*([a-z][0-9]|[0-9][a-z]).*
  explanation: |
    A regex has no “and”, so look for one thing that shows both. If a word has both kinds of symbol, then
    somewhere the kind changes, and a letter stands next to a digit.

    So ask for a letter followed by a digit, or a digit followed by a letter, with anything around them.
