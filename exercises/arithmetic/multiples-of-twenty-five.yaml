title: Multiples of 25
difficulty: easy
topics: [numerals, ranges]
prompt: |
  Write a regex for the non-empty words of decimal digits whose value is a multiple of 25. Leading zeros are
  allowed, and 0 is a multiple of 25.

  Use the notation of programming languages: `|` for union, and classes such as `[0-9]`.
alphabet: [0-9]
target: length > 0 and value(10) mod 25 == 0
answer: regex
dialect: programmer
accepts: ["0", "75", "1200", "0050"]
rejects: ["", "5", "55", "251"]
solution:
  regex: 0|[0-9]*(00|25|50|75)
  explanation: |
    100 is a multiple of 25, so only the last two digits matter, and they must be `00`, `25`, `50` or `75`.
    Any digits may come before them.

    That covers the words of two digits or more. Of the single digits, only `0` qualifies.
