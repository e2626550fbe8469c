title: Decimal numbers
difficulty: easy
topics: [lexing, ranges]
prompt: |
  A number consists of digits, points and minus signs, and has at least one digit. A minus sign may stand only
  at the very start. There is at most one point, and it has a digit directly on each side. Leading zeros are
  allowed. Write a regex for the numbers.

  Use the notation of programming languages: `|` for union, `+` for one or more, `?` for optional, and classes
  such as `[0-9]`. The point itself is `\.`.
alphabet: [0-9, ".", "-"]
target: |
  digit = oneOf("0123456789")
  signFirst = every "-": position == 1
  pointInside = every ".": before(some suffix: digit) and after(some prefix: digit)
  (some symbol: digit) and signFirst and count(".") <= 1 and pointInside
answer: regex
dialect: programmer
accepts: ["7", "-0.5", "003.14"]
rejects: ["-", ".5", "3.", "1.2.3", "4-2"]
solution:
  regex: '-?[0-9]+(\.[0-9]+)?'
  explanation: |
    Read a number from the left: an optional sign, one or more digits, and an optional fraction.

    The fraction is the point *together with* its digits. Making the two optional separately would let `3.`
    through.
