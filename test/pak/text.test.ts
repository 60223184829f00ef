import { describe, expect, it } from 'vitest';
import { decodeText } from '../../src/base/text.ts';
import { cityRulesOf } from '../../src/pak/config/settings.ts';
import { parseInteger, parseTab, settingsOf } from '../../src/pak/config/tab.ts';
import { parsePairs } from '../../src/pak/config/texts.ts';
import { translator } from '../../src/pak/translate.ts';
import { bytesOf, load } from './build.ts';

describe('encodings', () => {
  const line = 'name=Bäckerei Süd';
  it.each([
    ['UTF-8', bytesOf(line)],
    ['UTF-8 with a mark', bytesOf(`\ufeff${line}`)],
    ['Latin-1', Buffer.from(line, 'latin1')],
    ['UTF-16', Buffer.from(`\ufeff${line}`, 'utf16le')],
    ['UTF-16 without a mark', Buffer.from(line, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${line}`, 'utf16le').swap16()],
  ])('%s', (_name, bytes) => expect(decodeText(bytes)).toBe(line));

  it('keeps UTF-8 that has a stray byte', () => {
    expect(decodeText(Buffer.concat([bytesOf('Größe ändern'), Buffer.of(0xa0)]))).toBe('Größe ändern\ufffd');
  });

  it('tells Shift-JIS from Windows punctuation', () => {
    expect(decodeText(Buffer.from('613d938c8b9e8977', 'hex'))).toBe('a=東京駅');
    expect(decodeText(Buffer.from('King\x92s \x93Cross\x94', 'latin1'))).toBe('King’s “Cross”');
  });

  it('reads texts in the code page of their language unless they are marked', () => {
    expect(parsePairs(Buffer.from('Kohle\nW\xeagiel\n', 'latin1'), 'pl')).toEqual({ Kohle: 'Węgiel' });
    expect(parsePairs(bytesOf('§#\r\n\r\nKohle\r\nWęgiel\\nkamienny\r\n'), 'pl')).toEqual({
      Kohle: 'Węgiel\nkamienny',
    });
  });
});

describe('key=value files', () => {
  it('keep the first of two keys, and the line of everything', () => {
    const file = parseTab(
      bytesOf('# note\r\nName = a=b\r\nname=c\r\n speed=1\r\nstray\r\n---\r\n---\r\nx[ 0 ]=<1/0>\r\ny=1'),
    );
    expect(file.sections.map(({ entries }) => [...entries])).toEqual([
      [['name', { value: ' a=b', line: 2 }]],
      [['y', { value: '1', line: 9 }]],
    ]);
    expect(file.ignored.map(({ line, reason }) => `${line} ${reason}`)).toEqual([
      '3 duplicate',
      '4 indented',
      '5 noValue',
      '8 malformed',
    ]);
    expect(settingsOf(file)).toEqual({ name: 'a=b' });
  });

  it.each([
    ['12 km', 12],
    ['010', 8],
    ['0x1F', 31],
    ['-3', -3],
    ['09', 0],
    ['', 0],
    ['1.9', 1],
  ])('read %j as %i', (text, value) => expect(parseInteger(text)).toBe(value));

  it('leave angle brackets round a mail address alone', () => {
    expect(settingsOf(parseTab(bytesOf('copyright=Ann <ann@example.org>')))).toEqual({
      copyright: 'Ann <ann@example.org>',
    });
  });

  it('report a key with a space or a quotation mark', () => {
    const { ignored } = parseTab(bytesOf('starting year=1930\n"a=1"'));
    expect(ignored.map(({ message }) => message)).toEqual([
      '"starting year" is not a key',
      '"\\"a" is not a key',
    ]);
  });

  it('refuse endless expansion and nesting', () => {
    const lines = ['a[0-999999999]=1', 'b[0-200][0-200]=1', `c=<${'('.repeat(50)}1${')'.repeat(50)}>`];
    expect(parseTab(bytesOf(lines.join('\n'))).ignored.map(({ reason }) => reason)).toEqual(
      Array(3).fill('malformed'),
    );
    const many = 'a[0-16000]=1\n'.repeat(13);
    expect(() => parseTab(bytesOf(many))).toThrow(/more than 200000 entries/);
  }, 30_000);

  it('give town rules as offsets from the site', () => {
    const warnings: string[] = [];
    const entries = {
      road_1: '.S. hn. ..s',
      'road_1.chance': '-3',
      road_2: '.. ..',
      minimum_building_density: '9',
    };
    expect(cityRulesOf(entries, (cause) => warnings.push(cause))).toEqual({
      houses: [],
      roads: [
        {
          chance: -3,
          cells: [
            { dx: 0, dy: -1, letter: 'S' },
            { dx: -1, dy: 0, letter: 'h' },
            { dx: 1, dy: 1, letter: 's' },
          ],
        },
      ],
      settings: { minimum_building_density: '9' },
    });
    expect(warnings).toEqual(['road_2 is not a square of 3, 5 or 7 letters a side']);
  });
});

describe('texts', () => {
  it('fall back to English, then to built-in words, then to a tidied name', async () => {
    const pakset = await load({ 'text/en.tab': 'a\nApple\nb\nBeet\n', 'TEXT/more_DK.tab': 'a\nÆble\n' });
    const words = ['a', 'b', 'Passagiere', 'CATEGORY_12', 'old_red_bus', 'constructor'];
    expect(words.map(translator(pakset, 'da-DK'))).toEqual([
      'Æble',
      'Beet',
      'Passengers',
      'Category 12',
      'old red bus',
      'constructor',
    ]);
  });

  it('list names by language and region', async () => {
    const { catalog } = await load({
      'text/citylist_en.txt': '# towns\nAsh\n\nElm\n',
      'text/citylist[2]_en.txt': 'Oak',
      'text/streetlist_fr_be.txt': 'Rue Haute',
    });
    expect(catalog.townNames).toEqual({ en: [['Ash', 'Elm'], [], ['Oak']] });
    expect(catalog.streetNames.fr).toEqual([['Rue Haute']]);
  });
});
