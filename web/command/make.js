// Does a request with the scene that an element has, but with no page.
import { adviceFor, looksOf, shownBy, sourceOf } from '../figure/attributes.js';
import { coastFrom } from '../figure/host.js';
import { Scene } from '../figure/scene.js';
import { SHOWN } from '../figure/stored.js';
import { coastAddress, ownAddresses } from '../module/addresses.js';
import { downloadOwn } from '../module/download.js';
import { loadFrom } from '../module/library.js';
import { FORMATS } from './formats.js';
import { asFlag, nameOf, notesOn, notesOnFlags, summaryOf } from './report.js';

/** @import { Attributes } from '../figure/attributes.js' */
/** @import { Request } from './flags.js' */

/** That of `svg`. A view keeps its place through a change only once it has a size. */
const WIDTH = 800;

/** @type {(map: Map<string, string>) => Attributes} */
const asAttributes = (map) => ({ getAttribute: (name) => map.get(name) ?? null, hasAttribute: (name) => map.has(name) });

/**
 * Opens the input. A refusal names its file, and has for its cause the flags that would read it another way.
 * @param {Scene} scene
 * @param {Attributes} flags
 * @param {Map<string, Uint8Array<ArrayBuffer>>} files
 */
async function open(scene, flags, files) {
  const source = await sourceOf(flags, async (path) => files.get(path) ?? '');
  const attached = source.attached?.map((second) => ({ ...second, name: nameOf(second.name) }));
  return scene.open({ ...source, attached }).catch(({ message, isOfSecondFile, readings = [] }) => {
    const file = source.name && !isOfSecondFile ? `${nameOf(source.name)}: ` : '';
    throw new Error(file + message, { cause: adviceFor(flags, readings, asFlag) });
  });
}

/**
 * Shows a scene as it was saved, and then as the flags say, just as if a script had set an element's attributes.
 * @param {Scene} scene
 * @param {import('../figure/figure.js').Opened} opened
 * @param {Map<string, string>} flags
 * @returns {Promise<import('../figure/documents.js').Figure>}
 */
async function show(scene, opened, flags) {
  const saved = new Map(SHOWN.flatMap((name) => (opened.shown?.[name] === undefined ? [] : [[name, opened.shown[name]]])));
  const attributes = asAttributes(new Map([...saved, ...flags]));
  for (const stage of [asAttributes(saved), attributes]) await scene.arrange(looksOf(stage).map((look) => ({ ...look, width: WIDTH })));
  return {
    ...attributes,
    opened,
    ask: async (method, ...args) => scene.ask(method, args),
    pictures: async (changes) => scene.pictures(changes ?? {}),
    save: async () => scene.save(shownBy(attributes)),
  };
}

/**
 * A scene is written without being drawn, and must not keep a view, a colour or a camera that cannot be. Travelling checks them all.
 * @param {import('../figure/documents.js').Figure} figure
 */
async function checkPictures(figure) {
  for (const picture of await figure.pictures()) {
    await figure.ask('travel', {}, { ...picture, camera: undefined });
    if (!picture.camera) continue;
    await figure.ask('travel', {}, picture).catch(({ message }) => {
      throw new Error(`The camera is refused. ${message.replace(/^Row 0: /, '')}`);
    });
  }
}

/**
 * Returns the text of each output, or a summary if there is none.
 * @param {{ request: Request, files: Map<string, Uint8Array<ArrayBuffer>> }} job
 * @param {(words: string) => void} report
 */
export async function make({ request, files }, report) {
  const coast = coastFrom(coastAddress());
  const scene = Object.assign(new Scene(await loadFrom(await downloadOwn(ownAddresses())), coast), { report });
  const flags = asAttributes(request.attributes);
  const opened = await open(scene, flags, files);
  const figure = await show(scene, opened, request.attributes);
  await checkPictures(figure);

  const texts = [];
  const notes = [...notesOn(opened, flags), ...notesOnFlags(opened, request)];
  for (const { path, format, what } of request.outputs) {
    report(`Making ${path === '-' ? 'the output' : path}`);
    const made = await FORMATS[format].make(figure, request, what);
    texts.push(typeof made.text === 'string' ? new TextEncoder().encode(made.text) : made.text);
    notes.push(...(made.notes ?? []));
  }
  report('Counting');
  const summary = texts.length ? [] : summaryOf(opened, flags, await figure.ask('counts'));
  return { texts, notes: [...new Set(notes)], summary };
}
