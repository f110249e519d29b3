import { FRAMEWORKS } from '../../src/swift/frameworks';
import { nameInKey } from '../../src/swift/types/library';
import { parseFile } from '../../src/swift/syntax/declarations';
import { SourceFile } from '../../src/swift/syntax/source';

const isPublic = (name) => /^[A-Za-z]/.test(name) && !/^(init|subscript)$/.test(name);

/** For each framework, its types with the names of their members. The type with no name has its functions. */
export function understood() {
  return FRAMEWORKS.map(({ name, swift, tables, functions = {} }) => {
    const types = new Map();
    const add = (type, members) => types.set(type, [...(types.get(type) ?? []), ...members]);
    for (const declaration of parseFile(new SourceFile('', swift.join('\n')))) {
      if (declaration.kind === 'type')
        add(
          declaration.name,
          declaration.members().map((member) => member.name),
        );
      else if (declaration.kind === 'alias') add(declaration.name, []);
      else add('', [declaration.name]);
    }
    for (const [type, table] of Object.entries({ ...tables, '': functions }))
      add(type, Object.keys(table).map(nameInKey));
    const spelt = (member) => member.replace(/^macro(.)/, (_, first) => `#${first.toLowerCase()}`);
    // The gallery has the templates.
    const shown = [...types]
      .map(([type, members]) => [
        type === '_NumberStyle' ? 'A number’s style' : type === '_Everything' ? 'Any value' : type,
        members,
      ])
      .filter(([type]) => type === '' || (isPublic(type) && !/^CLKComplicationTemplate./.test(type)))
      .map(([type, members]) => [type, [...new Set(members.filter(isPublic).map(spelt))].sort()]);
    return [name, shown.filter(([type, members]) => type || members.length).sort(([a], [b]) => (a < b ? -1 : 1))];
  });
}
