import { expect, test } from 'vitest';
import { factsOf } from '../../support/sources.js';

const raw = String.raw;

test('php', async () => {
  const facts = await factsOf(
    'php',
    raw`<p>not code()</p><?php namespace App\Web; use A\B as C; use D\{E, F\G};
     #[Route('/', name: 'n')] class Cart extends \Lib\Base { use Logs;
       const KEY = 'it\'s\n';
       public function __construct(private Texts $texts) { parent::__construct(); }
       static function show($id): View {
         [$a, $b] = $this?->texts->get("k.{$id}.$id\n" . self::KEY, ['n' => $id ?: 'none']);
       }
     }`,
  );
  const lookup = "this.texts.get('k.‹$id›.‹$id›\n‹this.KEY›', {n: ($id | 'none')})";
  expect(facts).toMatchObject({
    package: raw`App\Web`,
    imports: ['B from A as C', 'E from D as E', raw`G from D\F as G`],
    calls: ["@Route('/', name: 'n')", 'super.__construct()', lookup],
    definitions: [
      'class Cart < Logs, Lib.Base',
      'constant Cart.KEY',
      'method Cart.__construct',
      'static method Cart.show: View',
    ],
    bindings: [
      raw`field KEY = 'it's\n'`,
      'parameter 0 $texts: Texts',
      'field texts: Texts',
      'parameter 0 $id',
      `variable $a = ${lookup} at 0`,
      `variable $b = ${lookup} at 1`,
    ],
  });
});
