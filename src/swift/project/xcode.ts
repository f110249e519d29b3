import { host } from '#host';
import { type Property, readProject } from '../../formats/app/property-text';
import type { Target } from './target';

type Node = Map<string, Property>;

const textOf = (node: Node | undefined, key: string): string => [node?.get(key) ?? []].flat().join(' ');

/** The objects of a `project.pbxproj`, which refer to each other by their ids. */
class XcodeProject {
  private readonly paths = new Map<Node, string>();

  constructor(
    private readonly objects: Node,
    private readonly root: Node,
    private readonly folder: string,
  ) {
    for (const group of this.nodes(root, 'mainGroup')) this.locate(group, folder);
  }

  targets(): Target[] {
    return this.nodes(this.root, 'targets').flatMap((node) =>
      /test/.test(textOf(node, 'productType')) ? [] : this.target(node),
    );
  }

  private nodes(node: Node, key: string): Node[] {
    return [node.get(key) ?? []].flat().flatMap((id) => {
      const found = this.objects.get(String(id));
      return found instanceof Map ? [found] : [];
    });
  }

  private locate(first: Node, folder: string): void {
    const queue: [Node, string][] = [[first, folder]];
    for (const [node, parent] of queue) {
      if (this.paths.has(node)) continue;
      const path = host.files.resolve(
        textOf(node, 'sourceTree') === 'SOURCE_ROOT' ? this.folder : parent,
        textOf(node, 'path'),
      );
      this.paths.set(node, path);
      for (const child of this.nodes(node, 'children')) queue.push([child, path]);
    }
  }

  private settingsOf(node: Node): Node | undefined {
    const all = this.nodes(node, 'buildConfigurationList').flatMap((list) => this.nodes(list, 'buildConfigurations'));
    const settings = (all.find((each) => /debug/i.test(textOf(each, 'name'))) ?? all[0])?.get('buildSettings');
    return settings instanceof Map ? settings : undefined;
  }

  /** A synchronised folder's exceptions are left out of the targets that have it, and added to those that do not. */
  private exceptions(target: Node, ofOwnFolders: boolean): string[] {
    const own = this.nodes(target, 'fileSystemSynchronizedGroups');
    return [...this.paths].flatMap(([group, path]) =>
      group.has('exceptions') && own.includes(group) === ofOwnFolders
        ? this.nodes(group, 'exceptions')
            .filter((exception) => this.nodes(exception, 'target').includes(target))
            .flatMap((exception) => [exception.get('membershipExceptions') ?? []].flat())
            .map((name) => host.files.resolve(path, String(name).replace(/^\/(Localized[:/]\s*)?/, '')))
        : [],
    );
  }

  private target(node: Node): Target {
    const [own, shared] = [this.settingsOf(node), this.settingsOf(this.root)];
    const name = textOf(node, 'name');
    const setting = (key: string): string =>
      (textOf(own, key) || textOf(shared, key)).replace(/\$[({](\w+)(?::\w+)?[)}]/g, (whole, variable: string) =>
        variable === 'inherited'
          ? textOf(shared, key)
          : variable === 'TARGET_NAME'
            ? name
            : /^(SRCROOT|PROJECT_DIR)$/.test(variable)
              ? '.'
              : whole,
      );
    const built = this.nodes(node, 'buildPhases')
      .filter((phase) => /Sources|Resources/.test(textOf(phase, 'isa')))
      .flatMap((phase) => this.nodes(phase, 'files'))
      .filter((file) => /^$|watchos/.test(textOf(file, 'platformFilters') + textOf(file, 'platformFilter')))
      .flatMap((file) => this.nodes(file, 'fileRef'))
      .flatMap((file) => (file.has('children') ? this.nodes(file, 'children') : file));
    const type = textOf(node, 'productType');
    const [platforms, devices, plist] = [
      setting('SUPPORTED_PLATFORMS') || setting('SDKROOT'),
      setting('TARGETED_DEVICE_FAMILY'),
      setting('INFOPLIST_FILE'),
    ];
    const forWatch =
      /watch/.test(platforms + textOf(own, 'SDKROOT') + type) || (!/^iphone/.test(platforms) && devices.includes('4'));
    const defined = [...setting('OTHER_SWIFT_FLAGS').matchAll(/-D\W*(\w+)/g)].map(([, flag]) => flag!);
    return {
      module: (
        [setting('PRODUCT_MODULE_NAME'), setting('PRODUCT_NAME')].find((each) => /^[^$]+$/.test(each)) ?? name
      ).replace(/\W/g, '_'),
      // The platform may be in an .xcconfig, which is not read.
      forWatch: forWatch || (/^[a-z]/.test(platforms) && !(own?.size === 0) ? false : undefined),
      isExtension: /app-extension|extensionkit/.test(type),
      paths: [
        ...[...built, ...this.nodes(node, 'fileSystemSynchronizedGroups')].flatMap(
          (file) => this.paths.get(file) ?? [],
        ),
        ...this.exceptions(node, false),
      ],
      excluded: this.exceptions(node, true),
      flags: [...setting('SWIFT_ACTIVE_COMPILATION_CONDITIONS').split(/\s+/), ...defined],
      infoPlist: plist ? host.files.resolve(this.folder, plist) : undefined,
    };
  }
}

/** `folder` is the one that holds the `.xcodeproj`. A project that cannot be read has no targets. */
export function xcodeTargets(text: string, folder: string): Target[] {
  const whole = readProject(text);
  const objects = whole?.get('objects');
  if (!(objects instanceof Map)) return [];
  const root = objects.get(textOf(whole, 'rootObject'));
  return root instanceof Map ? new XcodeProject(objects, root, folder).targets() : [];
}
