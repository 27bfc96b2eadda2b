import assert from 'node:assert/strict';
import { secondSideIn, weightsIn } from './attributes';
import { entriesOf, read, readsAs, textIn } from './support';

describe('DOT', () => {
  readsAs('dot', [
    ['graph{}', ''],
    ['/* a\nb */ // c\n# 1 "x"\nSTRICT Graph "my graph"\n{ a--b--c; b--a }', 'a~b|b~c', 'repeated-edge'],
    [
      'digraph { a -> b [weight=2, label="x]"][style=bold] c }',
      'a~b|c',
      'directions-ignored weights-ignored',
    ],
    ['graph { rankdir=LR; node [shape=box]; edge []; graph [label=<<b>x -- y</b>>] a }', 'a'],
    ['graph { {a b} -- {c -- d} }', 'a~c|a~d|b~c|b~d|c~d'],
    ['graph { a -- subgraph s { b; subgraph { c } } -- d }', 'a~b|a~c|b~d|c~d'],
    ['graph { subgraph s { a } subgraph s { b } -- c; d -- subgraph s }', 'a~c|b~c|a~d|b~d'],
    ['graph { subgraph x { subgraph s { a } } c -- subgraph s { d } }', 'a|c~d'],
    ['graph { subgraph x { subgraph s { a } } subgraph x { c -- subgraph s { d } } }', 'a~c|c~d'],
    ['graph { { subgraph s { a } } { c -- subgraph s { d } } }', 'a|c~d'],
    ['graph { { {a a b} -- c } -- d; {} -- a }', 'a~c|b~c|a~d|b~d|c~d'],
    ['graph { a:p:ne -- b:s; c, d -- e }', 'a~b|c~e|d~e'],
    ['graph { "a" + "b" -- "c\\\nd" -- "e\\"f" -- "node" }', 'ab~cd|cd~e"f|e"f~node'],
    ['graph { -1.5--2 -- "2" -- Zoë -- <x> }', '-1.5~2|2~Zoë|Zoë~x', 'loop'],
    ['graph { a -- b } graph { c }', 'a~b', 'further-graphs'],
    ['graph { Anne-Marie -- Bo }', undefined, 'dot-syntax'],
    ['graph { a -- }', undefined, 'dot-syntax'],
    ['graph { a -- b', undefined, 'dot-syntax'],
    ['graph { "a -- b }', undefined, 'dot-syntax'],
    ['graph { a /* b }', undefined, 'dot-syntax'],
    ['graph { a } b', undefined, 'dot-syntax'],
  ]);

  it('gives a statement’s weight to its own edges, and a default to those in its scope', () => {
    const text =
      'graph { edge [weight=1]; a -- {b -- c} -- d [weight=5]; subgraph s { edge [weight=2] } e -- f; subgraph s { g -- h } }';
    assert.equal(weightsIn(text), 'b~c=1 a~b=5 a~c=5 b~d=5 c~d=5 e~f=1 g~h=2');
    assert.equal(weightsIn('graph { a -- b [label="7"] }'), 'a~b=7');
    assert.equal(secondSideIn('graph { a [bipartite=1]; b [bipartite=0]; a -- b }'), 'a');
  });

  it('underlines the token at fault', () => {
    const text = 'graph {\n  a -- ;\n}';
    assert.equal(textIn(text, read(text).diagnostics[0].range), ';');
  });

  it('reads subgraphs nested 100,000 deep', () => {
    assert.deepEqual(entriesOf(read(`graph { a -- ${'{'.repeat(1e5)} b ${'}'.repeat(1e5)} }`)), ['a~b']);
  });
});
