import { type ReactNode, useEffect, useState } from 'react';
import styles from './intake.module.css';
import { pastedName } from './pasted.ts';
import { expectFiles, fileInput, takeFiles } from './take-files.ts';

const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

function onPaste(event: ClipboardEvent): void {
  const { target, clipboardData } = event;
  if (!clipboardData || event.defaultPrevented) return;
  if (target instanceof Element && target.closest('input, textarea, [contenteditable], .monaco-editor')) return;
  // A spreadsheet puts a picture of the cells beside their text.
  const files = [...clipboardData.files].filter(({ type }) => !type.startsWith('image/'));
  const text = clipboardData.getData('text/plain');
  if (files.length > 0) void takeFiles(files);
  else if (text.trim() !== '') void takeFiles([new File([text], pastedName)]);
}

/** Takes files from anywhere on the page, at any time: dropped, pasted or chosen. */
export function Intake(): ReactNode {
  const [isOver, setOver] = useState(false);

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    // Each element that the drag crosses has an enter and a leave of its own.
    let depth = 0;
    const onDrag = (
      type: 'dragenter' | 'dragover' | 'dragleave' | 'drop',
      react?: (event: DragEvent) => void,
    ): void => {
      const listener = (event: DragEvent): void => {
        if (!hasFiles(event)) return;
        event.preventDefault();
        event.stopPropagation();
        react?.(event);
        setOver(depth > 0);
      };
      window.addEventListener(type, listener, { signal, capture: true });
    };
    onDrag('dragenter', () => {
      depth++;
      expectFiles();
    });
    onDrag('dragover');
    onDrag('dragleave', (event) => {
      depth = event.relatedTarget ? depth - 1 : 0;
    });
    onDrag('drop', (event) => {
      depth = 0;
      void takeFiles([...(event.dataTransfer?.files ?? [])]);
    });
    window.addEventListener('paste', onPaste, { signal });
    return () => controller.abort();
  }, []);

  return (
    <>
      <input
        ref={fileInput}
        type="file"
        multiple
        hidden
        aria-label="Data or schema files"
        onChange={({ currentTarget }) => {
          void takeFiles([...(currentTarget.files ?? [])]);
          // Otherwise the same file could not be chosen again after it is fixed.
          currentTarget.value = '';
        }}
      />
      {isOver && (
        <div className={styles.veil}>
          <strong>Drop to open</strong>
          <p>Data is loaded and checked. A schema is opened, or imported.</p>
        </div>
      )}
    </>
  );
}
