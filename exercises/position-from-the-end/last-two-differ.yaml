title: The last two differ
difficulty: easy
prompt: |
  Write a regex or build an NFA for the words over $\{a,b,c\}$ that have at least two symbols, and
  whose last two symbols are different.
alphabet: abc
target:
  language: length >= 2 and not (ends("aa") or ends("bb") or ends("cc"))
answer: [regex, nfa]
accepts: [ab, cca, aabc]
rejects: ["", c, bb, abcc]
solution:
  table: |2
            a          b          c
    ->wait  wait,sawA  wait,sawB  wait,sawC
      sawA  -          end        end
      sawB  end        -          end
      sawC  end        end        -
     *end   -          -          -
  explanation: |
    Loop in `wait`, and guess which symbol is the second from the end. `sawA`, `sawB` and `sawC` remember that
    symbol, and have arrows only on the other two. `end` has no arrows, so the word must stop there.

    A regex simply lists the six endings: `(a+b+c)*(ab+ac+ba+bc+ca+cb)`.
