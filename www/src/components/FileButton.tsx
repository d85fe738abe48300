import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { expectFile } from "../opening/expect-file.ts";

interface Props {
  class: string;
  multiple?: boolean;
  onPick(files: File[]): void;
  children: ComponentChildren;
}

/** It accepts any extension, since a file's content decides its format. */
export function FileButton({ class: className, multiple, onPick, children }: Props) {
  const input = useRef<HTMLInputElement>(null);
  function showPicker() {
    input.current?.click();
    expectFile();
  }
  function pick(field: HTMLInputElement) {
    const files = [...(field.files ?? [])];
    // Otherwise picking the same file again, perhaps mended, would fire no event.
    field.value = "";
    if (files.length > 0) onPick(files);
  }
  return (
    <>
      <button type="button" class={className} onClick={showPicker}>
        {children}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        multiple={multiple}
        onChange={(event) => pick(event.currentTarget)}
      />
    </>
  );
}
