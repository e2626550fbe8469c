title: As many ab as ba
difficulty: hard
prompt: |
  Build a DFA for the words over $\{a,b\}$ in which `ab` occurs exactly as often as `ba`.
  Occurrences may overlap: `aba` has one of each.

  It may seem that you need two unbounded counters. Try some words: how large can the difference
  between the two counts get?
alphabet: ab
target:
  language: count("ab") % 2 == count("ba") % 2
answer: dfa
accepts: ["", aa, aba, babbab]
rejects: [ab, bba, abab]
solution:
  table: |2
               a       b
    ->*start   tiedA   tiedB
      *tiedA   tiedA   moreAB
       moreAB  tiedA   moreAB
      *tiedB   moreBA  tiedB
       moreBA  moreBA  tiedB
  explanation: |
    After an `ab`, the word must change back to `a` before it can have another, and that change is a `ba`. So
    the two take turns, and their counts never differ by more than 1.

    In a word that starts with `a`, the counts are equal whenever the latest symbol is `a` (`tiedA`), and
    otherwise `ab` leads by one (`moreAB`). `tiedB` and `moreBA` do the same for a word that starts with `b`.
    In short, the word must be empty, or start and end with the same symbol.
