import type { ButtonHTMLAttributes } from 'preact';

/** A button that shows only an icon. Its label is read out, and shown under the pointer. */
export function IconButton({
  label,
  kind = '',
  ...rest
}: { label: string; kind?: string } & ButtonHTMLAttributes) {
  return <button type="button" class={`icon-button ${kind}`} aria-label={label} title={label} {...rest} />;
}
