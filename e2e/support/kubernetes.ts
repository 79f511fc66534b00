interface KubernetesObject {
  apiVersion: string;
  kind: string;
  metadata: { name: string };
}

/** A view of `value` that keeps in `unread` the path of each key that nobody has looked at. */
function watched(value: unknown, path: string, unread: Set<string>): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const copy = Array.isArray(value) ? [] : {};
  for (const [key, inner] of Object.entries(value)) {
    unread.add(`${path}/${key}`);
    Object.assign(copy, { [key]: watched(inner, `${path}/${key}`, unread) });
  }
  return new Proxy(copy, {
    get(target, key) {
      unread.delete(`${path}/${String(key)}`);
      return Reflect.get(target, key);
    },
  });
}

/** Validates against Kubernetes's OpenAPI schemas. They allow unknown keys, which show as those they never read. */
export async function faultsIn(objects: readonly KubernetesObject[]): Promise<string[]> {
  const faults: string[] = [];
  for (const object of objects) {
    const [version = '', group = 'core'] = object.apiVersion.replace('.k8s.io', '').split('/').reverse();
    const prefix = [group, version].map((word) => word.replace(/^./, (first) => first.toUpperCase())).join('');
    const { validate } = await import(/* @vite-ignore */ `kubernetes-models/_schemas/IoK8sApi${prefix}${object.kind}`);
    const name = `${object.kind} ${object.metadata.name}`;
    const unread = new Set<string>();
    validate(watched(object, name, unread));
    for (const { instancePath, keyword } of validate.errors ?? [])
      faults.push(`${name}${instancePath} fails ${keyword}`);
    for (const path of unread) faults.push(`${path} is not a known key`);
  }
  return faults;
}
