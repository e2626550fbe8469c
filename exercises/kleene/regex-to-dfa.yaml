title: From a regex to a DFA
prompt: |
  Build a DFA for the language of this regex.
alphabet: ab
task: convert
given:
  regex: a*b(a+b)
answer: dfa
