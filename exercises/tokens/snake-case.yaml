title: Names in snake case
difficulty: easy
topics: [lexing, ranges]
prompt: |
  A name consists of lower-case letters, digits and underscores. It starts with a letter, and every underscore
  is directly followed by a letter or a digit. Write a regex for the names.

  Use the notation of programming languages: `|` for union, `+` for one or more, `?` for optional, and classes
  such as `[0-9]`.
alphabet: [a-z, 0-9, _]
target: |
  letter = oneOf("abcdefghijklmnopqrstuvwxyz")
  digit = oneOf("0123456789")
  (some prefix: letter) and every "_": after(some prefix: letter or digit)
answer: regex
dialect: programmer
accepts: [x, row_2, max_line_length]
rejects: ["", "2nd", "_x", a__b, end_]
solution:
  regex: '[a-z](_?[a-z0-9])*'
  explanation: |
    After the first letter, attach each underscore to the letter or digit that must follow it. The rest of the
    name is then a sequence of letters and digits, each with an optional underscore in front.

    That rules out two underscores in a row and an underscore at the end, with no special case for either.
