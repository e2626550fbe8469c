title: The first symbol never returns
difficulty: easy
topics: [comparing symbols]
prompt: |
  Write a regex for the non-empty words over $\{a,b,c\}$ whose first symbol does not occur a second time.
alphabet: abc
target: count(at(1)) == 1
answer: regex
accepts: [a, bcac, cabba]
rejects: ["", aa, bcab]
solution:
  regex: a(b+c)* + b(a+c)* + c(a+b)*
  explanation: |
    A regex cannot refer back to a symbol that it has matched. But there are only three first symbols, so
    write a case for each: that symbol, and then any word over the other two.
