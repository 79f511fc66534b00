import { describe, expect, it } from 'vitest';
import { compareCredits, leadArtist } from '../src/domain/matching/credit.ts';
import { parseTitle } from '../src/domain/matching/title.ts';

describe('titles', () => {
  it.each([
    'Tide (2019 Mix)',
    'Tide - Remastered 2009',
    'Tide - 2011 Remaster',
    'Tide (2009 Digital Remaster)',
    'Tide [Remastered]',
    'Tide (Mono Version)',
    'Tide (2015 Stereo Mix)',
    'Tide - Single Version / Remastered 2001',
    'Tide (Radio Edit)',
    'Tide (7" Version)',
    'Tide (Original Mix)',
    'Tide (Bonus Track)',
    'Tide (Bonus Track Version)',
    'Tide (Japanese Bonus Track)',
    'Tide (2003 Remastered LP Version)',
    'Tide (Mono Single Version)',
    'Tide (7" Single Version)',
    'Tide (UK Single Version)',
    'Tide (Explicit Album Version)',
    'Tide (Album Version (Explicit))',
    'Tide (Ann Weir 2011 Remaster)',
    'Tide (50th Anniversary Remaster)',
    'Tide (Remastered in 2011)',
    "Tide (Remastered '97)",
    'Tide (Remastered/2009)',
    'Tide (Remasterisé en 2011)',
    'Tide (From Harbour The Album)',
    'Tide (feat. A, B & C)',
    'Tide (feat. Karaoke Kid)',
    'Tide (feat. (G)I-DLE)',
    'Tide (with A)',
    'Tide feat. A',
    'Tide (From "Harbour - The Film")',
    'Tide - From the Original Motion Picture Soundtrack',
    'Tide (feat. A) [Explicit] - 2020 Remaster',
    'Tide（2019 Remaster）',
    ' Tide\u00a0 ',
  ])('%j is the original recording', (name) => {
    expect(parseTitle(name)).toMatchObject({ song: 'Tide', versionKey: '', isWordless: false });
  });

  it.each([
    ['Tide (Live)', 'live'],
    ['Tide - Live', 'live'],
    ["Tide (Live At Earl's Court, London / June 1977)", 'live'],
    ['Tide - Live at the Pier - Remastered', 'live'],
    ['Tide (Live Aid)', 'live'],
    ['Tide (Live Remastered)', 'live'],
    ['Tide (Long Version)', 'long'],
    ['Tide (Soundtrack Version)', 'soundtrack'],
    ['Tide (Ao Vivo)', 'live'],
    ['Tide【ライブ】', 'live'],
    ['Tide (Acoustic Version)', 'acoustic'],
    ['Tide (Stripped)', 'stripped'],
    ['Tide (Polar Modem Remix) [feat. A]', 'polarmodemremix'],
    ['Tide (French Montana Remix)', 'frenchmontanaremix'],
    ['Tide (Guitar & Vocal Mix, 2011)', 'guitarandvocalmix2011'],
    ['Tide (Long-Lost Retake / June 1975)', 'longlostretakejune1975'],
    ['Tide (Taylor’s Version) [From The Vault]', 'taylors'],
    ['Tide (Take 7)', 'take7'],
  ])('%j is another version of the song', (name, versionKey) => {
    expect(parseTitle(name)).toMatchObject({ song: 'Tide', versionKey, isWordless: false });
  });

  it.each([
    'Tide (Instrumental)',
    'Tide - Instrumental Version',
    'Tide (Karaoke Version) [Originally Performed by A]',
    'Tide (In the Style of A)',
    'Tide (Backing Track Mix, 2011)',
    'Tide (オリジナル・カラオケ)',
    'Tide (Inst.)',
  ])('%j has no singing', (name) => {
    expect(parseTitle(name)).toMatchObject({ song: 'Tide', isWordless: true });
  });

  it.each([
    "(I Can't Get No) Satisfaction",
    'Stuck in the Middle (With You)',
    'Tide (From the Heart)',
    'Tide (Live Your Life)',
    'Tide (As Long as I Live)',
    'Tide (Part 2)',
    'Tide (Reprise)',
    'Tide (Part 2 Remastered)',
    'Tide (Japanese Version)',
    'Tide (Us)',
    'Tide (Live, Pt. 2)',
    'Tide (Spanish Version)',
    'Tide (Spanish Remix)',
    'Tide (Japanese Ver.)',
    'Tide (10 Minute Version)',
    'Kupu - Kupu Malam',
    'Live and Let Die',
    'Karaoke Queen',
    '(Remix)',
    '( )',
  ])('%j is all name', (name) => {
    expect(parseTitle(name).song).toBe(name);
  });

  it('keeps the name’s own brackets while dropping the store’s', () => {
    expect(parseTitle('Tide (Part 2) [Live] - 2011 Remaster').song).toBe('Tide (Part 2)');
  });

  it('tells spellings of one name from different names', () => {
    const key = (name) => parseTitle(name).songKey;
    expect(key('Tide, Pt. 2')).toBe(key('TIDE (Part 2)'));
    expect(key('Hoppípolla'.normalize('NFD'))).toBe(key('Hoppipolla'));
    const names = ['Tide', 'Tides', 'Tide (Part 1)', 'Tide (Part 2)', '光', '道', 'はは', 'ばば', '?', '!'];
    expect(new Set(names.map(key)).size).toBe(names.length);
  });
});

describe('credits', () => {
  it.each([
    ['The Weirs', 'weirs', 'same'],
    ['Weirs, The', 'The Weirs', 'same'],
    ['Florence + the Machine', 'Florence and The Machine', 'same'],
    ['AC/DC', 'ACDC', 'same'],
    ['Ann & Bo', 'Bo, Ann', 'same'],
    ['Ann & Bo', 'Ann feat. Bo', 'same'],
    ['Ann & Bo', 'Ann FEAT. Bo', 'same'],
    ['Ann & Bo', 'Ann/Bo', 'same'],
    ['Ann, Bo & Cy', 'Ann,Bo,Cy', 'same'],
    ['Ann & Bo', 'Ann\0Bo', 'same'],
    ['Ann & Bo', 'Ann/Cy', undefined],
    ['Ann, Bo & Cy', 'Ann', 'lead'],
    ['Ann', 'Ann (feat. Bo)', 'lead'],
    ['Earth, Wind & Fire', 'Fire', undefined],
    ['Ann & Bo', 'Ann & Cy', undefined],
    ['Hank Williams, Jr.', 'Hank Williams', undefined],
    ['Queen', 'Queen Tribute Band', undefined],
    ['宇多田ヒカル', '椎名林檎', undefined],
  ])('%s against %s: %s', (one, other, result) => {
    expect([compareCredits(one, other), compareCredits(other, one)]).toEqual([result, result]);
  });

  it.each(['AC/DC', 'Florence + the Machine', '? and the Mysterians', 'Lil Nas X', '!!! & Ann'])(
    'searches for all of %s',
    (credit) => expect(leadArtist(credit)).toBe(credit),
  );
});
