import assert from 'node:assert/strict';
import { codeSpan, withoutIcons, withoutLinks } from '../../../src/extension/workbench/plainText';

describe('plain text', () => {
  it('fences a name with more backticks than it holds in a row', () => {
    assert.equal(codeSpan('a'), '` a `');
    assert.equal(codeSpan('`a``b'), '``` `a``b ```');
  });

  it('keeps a name with line breaks inside its code span', () => {
    assert.equal(codeSpan('a\r\n\n# b'), '` a↵↵# b `');
  });

  it('keeps a name in a list from becoming an icon', () => {
    assert.equal(withoutIcons('$(zap) and $(bug)'), '$\u200B(zap) and $\u200B(bug)');
  });

  it('breaks every link in a notification without changing how it looks', () => {
    const text = '[a](command:x) and [b](https://example.invalid)';
    assert.ok(!withoutLinks(text).includes(']('));
    assert.equal(withoutLinks(text).replaceAll('\u200B', ''), text);
  });
});
