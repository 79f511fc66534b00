import { useGraphiQL, useGraphiQLActions } from '@graphiql/react';
import { useEffect } from 'react';

/** Opens the operation in `#query=…&variables=…` in a tab of its own. It never runs it: anyone can write such a link. */
export function LinkedQuery(): null {
  const { addTab } = useGraphiQLActions();
  const queryEditor = useGraphiQL((state) => state.queryEditor);
  const variableEditor = useGraphiQL((state) => state.variableEditor);

  useEffect(() => {
    const link = new URLSearchParams(location.hash.slice(1) || location.search);
    const query = link.get('query');
    if (!query || !queryEditor || !variableEditor) return;
    history.replaceState(null, '', location.pathname);
    addTab();
    queryEditor.setValue(query);
    variableEditor.setValue(link.get('variables') ?? '');
  }, [addTab, queryEditor, variableEditor]);

  return null;
}
