import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compareCredits, leadArtist } from '../src/domain/matching/credit.ts';
import { likeness } from '../src/domain/matching/likeness.ts';
import { parseTitle } from '../src/domain/matching/title.ts';

describe('titles', () => {
  it.each([
    'Tide (2019 Mix)',
    'Tide (Amended Version)',
    'Tide (Amended)',
    'Tide (Edited for Radio)',
    'Tide (Explicit Lyrics)',
    'Tide (Dirty)',
    'Tide [Censored Radio Cut]',
    'Tide (Super Clean Edit)',
    'Tide (Edit)',
    'Tide (Previously Unreleased)',
    'Tide (25th Anniversary Edition)',
    'Tide (Re-Mastered)',
    'Tide (Versión Original)',
    'Tide (Albumversion)',
    'Tide (Remasterizado 2020)',
    'Tide (B-Side)',
    'Tide (1975)',
    'Tide - Remastered 2009',
    'Tide - 2011 Remaster',
    'Tide (2009 Digital Remaster)',
    'Tide [Remastered]',
    'Tide (Mono Version)',
    'Tide (2015 Stereo Mix)',
    'Tide - Single Version / Remastered 2001',
    'Tide (Radio Edit)',
    'Tide (Radio Edit - No Rap)',
    'Tide (Commentary Free Version)',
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
    ['Tide [Live Cut]', 'live'],
    ['Tide (Live Radio Broadcast)', 'live'],
    ['Tide (Harbour Live)', 'live'],
    ['Tide (Unplugged in Oslo)', 'unpluggedinoslo'],
    ['Tide (Soundboard Recording)', 'soundboardrecording'],
    ['Tide (Work Tape)', 'worktape'],
    ['Tide (Take Two)', 'taketwo'],
    ['Tide (Recorded at the Mill)', 'recordedatthemill'],
    ['Tide (Recorded Live)', 'live'],
    ['Tide (Live Performance)', 'live'],
    ['Tide (Harbour Dome Live 2019)', 'live'],
    ['Tide (Live at the French Quarter)', 'live'],
    ['Tide (Versione dal vivo)', 'live'],
    ['Tide (En Vivo en el Puerto)', 'live'],
    ['Tide (Live à Paris)', 'live'],
    ['Tide (现场版)', 'live'],
    ['Tide (Campfire Version)', 'campfire'],
    ['Tide (Versión Acústica)', 'versionacustica'],
    ['Tide (Early Demo Take)', 'earlydemotake'],
    ['Tide (A Cappella)', 'acappella'],
    ['Tide (Slowed + Reverb)', 'slowedandreverb'],
    ['Tide (Remixed by Ann)', 'remixedbyann'],
    ['Tide (2011 Version)', '2011'],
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
    ['Tide (Basement Take)', 'basementtake'],
    ['Tide (Kitchen Cut)', 'kitchencut'],
    ['Tide (Take 7)', 'take7'],
    ['Tide {Live}', 'live'],
    ['Tide (Живой)', 'live'],
    ['Tide (VIP)', 'vip'],
    ['Tide (Polar Modem Bootleg)', 'polarmodembootleg'],
    ['Tide (Modem Flip)', 'modemflip'],
    ['Tide (Lo-Fi)', 'lofi'],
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
    'Tide (Inst. Ver.)',
    'Tide (Music Box Version)',
    'Tide (Version Instrumentale)',
    'Tide (Without Vocals)',
    'Tide (伴奏版)',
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
    'Tide (The Deepest Cut)',
    'Tide (Give and Take)',
    'Tide (Come Clean)',
    'Tide (Long Live the King)',
    'Tide (Another Version of Me)',
    'Tide (Slow Down)',
    'Tide (2)',
    'Tide (Tagalog Version)',
    'Tide (Welsh Radio Edit)',
    'Tide (Deutsche Version)',
    'Tide (Version Française)',
    'Tide (Versión en Español)',
    'Tide (Ann’s Italian Version)',
    'Tide (粤语版)',
    'Tide (Parody Version)',
    'Tide (Teil 2)',
    'Tide (Alternate Lyrics)',
    'Tide (Stereo Love)',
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

describe('any title', () => {
  const seeded = { seed: 12, numRuns: 300 };
  const phrase = (...words) =>
    fc.array(fc.constantFrom(...words), { minLength: 1, maxLength: 3 }).map((chosen) => chosen.join(' '));
  const joined = (...parts) => fc.tuple(...parts).map((words) => words.join(' ').trim());
  const names = phrase('Easy', 'Abacus', 'Live', 'Mix', 'Cut', 'Été', '光', 'Don’t', '99');
  const nouns = fc.constantFrom('Version', 'Edit', 'Cut', 'Recording', 'Mix');
  const editions = joined(phrase('Amended', 'Clean', 'Mono', 'Single', 'Radio', 'Remastered'), nouns);
  const performances = joined(phrase('Live', 'Acoustic', 'Demo', 'Extended'), fc.oneof(nouns, fc.constant('')));
  const otherSongs = fc.oneof(
    joined(fc.constantFrom('Spanish', 'Korean', 'Finnish', 'Zulu'), fc.oneof(nouns, editions)),
    joined(fc.constantFrom('Part 2', 'Reprise', 'Medley'), fc.oneof(fc.constant(''), editions, performances)),
  );
  const written = (notes) =>
    fc
      .tuple(notes, fc.constantFrom(' (_)', ' [_]', ' - _', '（_）'), fc.boolean())
      .map(([note, form, shouts]) => form.replace('_', shouts ? note.toUpperCase() : note));
  const against = (wanted, found) => likeness({ name: wanted, credit: 'Ann' }, { name: found, credit: 'Ann' });

  it('is the same recording with any notes of its edition', () => {
    const property = fc.property(names, fc.array(written(editions), { maxLength: 3 }), (name, notes) => {
      expect(against(name + notes.join(''), name)).toMatchObject({ isSameVersion: true });
      expect(against(name, name + notes.join(''))).toMatchObject({ isSameVersion: true });
    });
    fc.assert(property, seeded);
  });

  it('lends its words to another performance, and takes none from it', () => {
    const property = fc.property(names, written(performances), (name, note) => {
      expect(against(name + note, name)).toMatchObject({ isSameVersion: false });
      expect(against(name, name + note)).toBeUndefined();
    });
    fc.assert(property, seeded);
  });

  it('never matches a translation, a sequel or another name', () => {
    const property = fc.property(names, names, written(otherSongs), written(editions), (name, other, note, edition) => {
      expect(against(name + note, name)).toBeUndefined();
      if (other !== name) expect(against(name + edition, other + edition)).toBeUndefined();
    });
    fc.assert(property, seeded);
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
    ['Ann, Bo & Cy', 'Cy', 'member'],
    ['Ann y Bo', 'Ann', 'member'],
    ['Ann & Bo', 'Ann feat. Cy', 'member'],
    ['Ann & Bo', 'Bo/Ann', 'member'],
    ['Ann', 'Ann/Bo', 'member'],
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
