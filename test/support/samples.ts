import fc from 'fast-check';

/** A little of everything, for tests that hold for any input. */
export const SAMPLES: Record<string, string> = {
  javascript: `import a, { b as c } from './m'; // é😀
    export default function Page({ t = 1 }, [, x]) { const k = 'a.' + x; return <B id="q" {...x}>{t(\`c\${k}\`)}</B>; }
    class D extends a.E { f = () => this.g['h'](x ? "y" : 'z'); } module.exports = { D };`,
  typescript: `@A('b') export class C<T> extends D implements E { constructor(private f: F) { this.f!.g<H>('i' as J); } }
    enum K { L = 'm' } interface N { o(p: string): void } /* 😀 */ const { q } = require('r');`,
  tsx: `const A = memo(({ b }: C) => <d.E f="&amp;" g={h('i')}>j {k.l}</d.E>); export { A as M } from 'n';`,
  ruby: `require 'a'\nclass B::C < D\n  include E\n  def f(g, h: 1)\n    @i = t(".j.#{g}", k: %i[l m]) { |n| n.o = p }\n    q(<<~R, :s)\n      é #{u}\n    R\n  end # 😀\nend`,
  python: `from .a import b as c\n@d("e")\nclass F(G):\n    h = _("i" 'j')\n    def k(self, l: M = 1):\n        self.n, o = f"p{l}é", q["r"]  # 😀\n        return [s for s in "t%s" % l]`,
  java: `package a.b; import c.D; @E(f = "g") class H extends I<J> { static final String K = "l" + "é";
    void m(N o) { for (var p : o.q()) r(s -> new T(s), U::v); } } // 😀`,
  php: `<?php namespace A; use B\\{C, D as E}; class F extends G { const H = 'i';
    function j(K $l) { [$m] = $this->n("o{$l}é" . self::H, ['p' => 1]); echo <<<Q\n  r $l\n  Q; } } // 😀`,
  c: `#include "a.h"\n#define B(c) d(c)\ntypedef struct { int e; } F; char *g(F *h) { F i = { .e = _("j" "é") }; return h->k(&i); } // 😀`,
  cpp: `using a::B; namespace c { class D : public E<F> { G *h; }; int D::i(const J &k) { auto l = m::n::o(R"(é)"); P q(l); } } // 😀`,
  rust: `use a::{b, c::D as E}; struct F { g: H } impl I for F { fn j(&self, k: u8) { let (l, m) = Self::n("é")?; o!("p", q.r(k)); } } // 😀`,
  go: `package a\nimport b "c/d"\ntype E struct { b.F; g *H }\nfunc (e *E) i(j string) K { l, m := b.N(&O{P: "é" + j}); return l[m] } // 😀`,
  kotlin: `import a.B as C\nclass D(val e: F) : G() { fun h(i: J) = e.k<Lm>("é$i", n = 1) { o -> o.p } } // 😀`,
  swift: `import A\nstruct B: C { let d: E\n var f: G { h("é\\(d, i: 1)" + j.k(), l: !m) { n in n.o } } } // 😀`,
  csharp: `using A = B.C; class D(E<F> g) : H { [I(J = "k")] L M => g[$"é{n}", o: p?.Q(r => r.S)]; } // 😀`,
  dart: `import 'a' as b; class C extends D { final E f; G h(I j) => f.k<L>('é$j' 'm', n: (o) => o!.p); } // 😀`,
  razor: `@inject A<B> C\n@* é *@ @if (d) { <e f="@C["g"]" @onclick="H">@(i.J()) <br></e> @: k\n } @{ var l = M(); } 😀`,
  gotemplate: `{{/* a */}} {{ if b .C }}{{ $d := e.F (printf "g%s" .H) "é" | i }}{{ end }} 😀`,
  objc: `- (void)a:(id)b {\n  [self c]; D(@"é"); /* 😀 */\n}`,
};

const debris = fc.constantFrom(...'"\'`\\(){}[]<>#$.,:;=\n\r\0', '😀', '\ud800', '${', '#{', '<<A', '/*', '"""', '');

/** The sample with stretches cut out, repeated or replaced. */
export function mutationsOf(sample: string): fc.Arbitrary<string> {
  const edit = fc.tuple(fc.nat(sample.length), fc.nat(12), fc.oneof(debris, fc.nat(sample.length)));
  return fc.array(edit, { maxLength: 6 }).map((edits) =>
    edits.reduce((text, [at, cut, added]) => {
      const insert = typeof added === 'string' ? added : sample.slice(added, added + 20);
      return text.slice(0, at) + insert + text.slice(at + cut);
    }, sample),
  );
}
